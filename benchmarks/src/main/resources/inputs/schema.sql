create table account(id int primary key, owner varchar, region int);
create table payment(id int primary key, account int references account, cents int)
