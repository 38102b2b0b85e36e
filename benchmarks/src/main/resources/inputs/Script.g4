grammar Script;
script: statement* EOF;
statement: 'let' NAME '=' value ';' | 'if' value block ('else' block)?
  | 'while' value block | NAME '=' value ';' | value ';';
block: '{' statement* '}';
value: value '.' NAME | value '(' (value (',' value)*)? ')' | '-' value
  | value ('*' | '/') value | value ('+' | '-') value | value ('<' | '==') value
  | value 'and' value | '(' value ')' | NAME | NUMBER;
NAME: [a-z]+;
NUMBER: [0-9]+;
SPACE: [ \n]+ -> skip;
