// Queries of `orders (id, status, n)` that give no label, so their results must survive any migration. Each server takes
// only some of them. `$text` is the column as text.

const lines = (text: string) => text.trim().split('\n');

const CONDITIONS = lines(String.raw`
length($text)=4
$text LIKE '%t'
$text GLOB 's*'
$text REGEXP '^s'
$text ~ '^s'
$text SIMILAR TO 's%'
instr($text,'en')=2
strpos($text,'en')=2
position('se' in $text)=1
substr($text,1,1)='s'
substring($text from 1 for 1)='s'
upper($text)='SENT'
lower(upper($text))='sent'
concat($text,'x')='sentx'
$text||'x'='sentx'
concat_ws('-',$text,id)='sent-2'
printf('%s',$text)='sent'
format('%s',$text)='sent'
quote($text)='''sent'''
hex($text)='73656E74'
md5($text) LIKE '7%'
trim($text)='sent'
trim(both 's' from $text)='ent'
replace($text,'_',' ')='sent'
(status,id) = ('sent',2)
(status,id) IN (('sent',2),('open',9))
(status,id) IN (VALUES ('sent',2))
status IN (VALUES ('sent'))
$text IN (SELECT 'sent')
$text IN (SELECT 'x' UNION SELECT 'sent')
$text = (SELECT 'sent')
EXISTS (SELECT 1 FROM (SELECT 'sent' AS s) x WHERE x.s = $text)
EXISTS (WITH x(s) AS (SELECT 'sent') SELECT 1 FROM x WHERE s = $text)
EXISTS (SELECT $text INTERSECT SELECT 'sent')
NOT EXISTS (SELECT $text EXCEPT SELECT 'sent')
(SELECT count(*) FROM (SELECT $text AS s FROM orders UNION SELECT 'sent') u)=3
'sent' IN ($text,'x')
$text IN ('x', CASE WHEN id>0 THEN 'sent' END)
$text = 'se'||'nt'
$text = concat('se','nt')
$text = lower('SENT')
$text = coalesce(NULL,'sent')
$text = 'SENT' COLLATE NOCASE
$text COLLATE NOCASE = 'SENT'
$text = 'SENT'
$text = 'sent '
BINARY $text = 'sent'
$text = CAST('sent' AS char(4))
CAST($text AS char(2)) = 'se'
$text = X'73656E74'
$text = char(115,101,110,116)
$text = U&'s\0065nt'
$text = E's\x65nt'
$text > 'p'
status > 'open'
status BETWEEN 'open' AND 'sent'
status = (SELECT max(status) FROM orders)
status = (SELECT status FROM orders ORDER BY status LIMIT 1)
status = (SELECT status FROM orders ORDER BY 1 DESC LIMIT 1)
id = (SELECT id FROM orders ORDER BY status DESC LIMIT 1)
id = (SELECT id FROM orders ORDER BY upper($text) DESC LIMIT 1)
id = (SELECT id FROM orders ORDER BY length($text) DESC, id LIMIT 1)
id = (SELECT id FROM orders ORDER BY status OFFSET 2)
id = (SELECT id FROM orders ORDER BY status DESC FETCH FIRST 1 ROW ONLY)
id IN (SELECT a.id FROM orders a JOIN orders b ON a.status < b.status AND b.id=2)
(status,id) > ('open',5)
status > ALL (SELECT status FROM orders WHERE id=1)
greatest(status,'open')=status
max(status,'open')=status
$text = ANY ('{sent}')
$text = ANY (ARRAY['sent'])
$text = ANY (string_to_array('sent,x',','))
ARRAY[$text] @> ARRAY['sent']
ARRAY[$text] && '{sent}'
array_position(ARRAY['sent'],$text)=1
'{"sent":1}'::jsonb ? $text
'{"sent":1}'::jsonb ->> $text = '1'
to_jsonb(orders) @> '{"status":"sent"}'
to_jsonb(orders)->>'status'='sent'
orders::text LIKE '%sent%'
(orders).status='sent'
status(orders)='sent'
to_tsvector('simple',$text) @@ 'sent'::tsquery
jsonb_build_object($text,1) ? 'sent'
jsonb_path_exists(to_jsonb(orders),'$.status ? (@ == "sent")')
enum_out(status)::text='sent'
hashtext($text)%2=0
json_extract(json_object('s',$text),'$.s')='sent'
json_extract('{"sent":1}','$.'||$text)=1
json_extract('{"sent":1}',concat('$.',$text))=1
$text IN (SELECT value FROM json_each('["sent"]'))
$text MEMBER OF ('["sent"]')
json_contains('["sent"]',json_quote($text))
find_in_set($text,'sent,x')
field($text,'sent')=1
locate($text,'sent,x')>0
'sent,x' LIKE concat('%',$text,'%')
strcmp($text,'sent')=0
nullif($text,'sent') IS NULL
iif($text='sent',1,0)
CASE $text WHEN 'sent' THEN 1 END = 1
CASE 'sent' WHEN $text THEN 1 END = 1
($text='sent') IS TRUE
$text IS 'sent'
NOT ($text<>'sent')
status=2
status+0=2
status='2'
status IN ('2')
status>'1'
(SELECT group_concat($text) FROM orders) LIKE '%sent%'
(SELECT string_agg($text,',') FROM orders) LIKE '%sent%'
(SELECT count(*) FILTER (WHERE status='sent') FROM orders)=1
(SELECT sum(status='sent') FROM orders)=1
(SELECT length(group_concat($text)) FROM orders)=16
xmlelement(name a, status)::text='<a>sent</a>'
json_object('a': status)::text LIKE '%sent%'
json_array(status)::text LIKE '%sent%'
overlay($text placing 'x' from 1)='xent'
$text = CAST('sentx' AS char(4))
$text = CAST('sent' AS char(40))
status = 20
status IN (10,20)
status > 15
status = id*10
status > '9'
status=(SELECT percentile_disc(0.5) WITHIN GROUP (ORDER BY status) FROM orders)
status=(SELECT mode() WITHIN GROUP (ORDER BY status) FROM orders)
id=(SELECT substring_index(group_concat(id ORDER BY status),',',1) FROM orders)
NULLIF(n, status) IS NULL
ROW(status, id) = ROW(id, 1)
status = (id > 0)
`);

const QUERIES = lines(`
SELECT id FROM orders ORDER BY coalesce(status,'open') DESC LIMIT 1
SELECT id FROM orders ORDER BY CASE WHEN id>0 THEN status END DESC LIMIT 1
SELECT id FROM orders ORDER BY nullif(status,'open') DESC LIMIT 1
SELECT id FROM orders o ORDER BY (SELECT status FROM orders i WHERE i.id=o.id) DESC LIMIT 1
SELECT id FROM (SELECT id, max(status) AS s FROM orders GROUP BY id) x ORDER BY s DESC LIMIT 1
SELECT id FROM (SELECT id, first_value(status) OVER (PARTITION BY id) AS s FROM orders) x ORDER BY s DESC LIMIT 1
SELECT sum(status) AS id FROM orders
SELECT id, rank() OVER (ORDER BY status) AS r FROM orders
SELECT id, rank() OVER w AS r FROM orders WINDOW w AS (ORDER BY status)
SELECT id, lag(id) OVER (ORDER BY $text) AS r FROM orders
SELECT id, length($text) AS r FROM orders
SELECT id, status+0 AS r FROM orders
SELECT id, length(upper($text)) AS r FROM orders
SELECT id FROM orders ORDER BY status LIMIT 1
SELECT id FROM (SELECT id, status AS s FROM orders ORDER BY s DESC LIMIT 1) x
SELECT id FROM (SELECT * FROM orders ORDER BY 2 DESC LIMIT 1) x
SELECT id FROM (SELECT DISTINCT ON (n) id FROM orders ORDER BY n, status DESC) x
SELECT id FROM (SELECT id, max(status) FROM orders) x
SELECT min(id) AS id FROM orders GROUP BY status HAVING status='sent'
SELECT min(id) AS id FROM orders GROUP BY length($text)
SELECT min(id) AS id FROM orders GROUP BY substr($text,1,1)
SELECT count(DISTINCT length($text)) AS id FROM orders
SELECT id FROM orders NATURAL JOIN (SELECT 'sent' AS status) x
SELECT id FROM orders JOIN (SELECT 'sent' AS status) x USING (status)
SELECT id FROM orders JOIN (VALUES ('sent')) x(s) ON s=$text
SELECT a AS id FROM orders o(a,b) WHERE b='sent'
SELECT id FROM orders, LATERAL (SELECT status AS s) x WHERE s='sent'
SELECT id FROM orders, unnest(ARRAY['sent']) u WHERE u=$text
SELECT id FROM orders, json_table('["sent"]','$[*]' COLUMNS (s varchar(9) PATH '$')) j WHERE j.s=status
SELECT id FROM (SELECT id, status FROM orders UNION ALL SELECT 9, NULL) x WHERE status='sent'
SELECT id FROM (SELECT 9 AS id, NULL AS s UNION ALL SELECT id, status FROM orders) x WHERE s='sent'
WITH RECURSIVE r(id,s) AS (SELECT id,status FROM orders UNION ALL SELECT id+10,s FROM r WHERE id<10 AND s='sent') SELECT id FROM r
SELECT (array_agg(id ORDER BY status))[1] AS id FROM orders
SELECT id FROM (SELECT id, status FROM orders UNION SELECT id, status FROM orders ORDER BY 2 DESC LIMIT 1) x
`);

export const UNUSUAL_QUERIES = [...CONDITIONS.map((where) => `SELECT id FROM orders WHERE ${where}`), ...QUERIES];
