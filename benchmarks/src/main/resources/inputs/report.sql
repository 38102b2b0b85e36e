select owner, sum(cents), count(distinct mod(cents, 10))
from account a join payment p on p.account = a.id
where region = %d group by owner order by owner
