-- The database of version 2, as release 35aaa65 wrote it for two made-up messages. Its facts have no confidence.
PRAGMA application_id = 1347174994;
PRAGMA user_version = 2;
BEGIN TRANSACTION;
CREATE TABLE alerts (
    id TEXT NOT NULL UNIQUE,
    message INTEGER NOT NULL REFERENCES messages ON DELETE CASCADE,
    intent TEXT NOT NULL,
    alert TEXT NOT NULL
, arrived_at INTEGER NOT NULL DEFAULT 0);
INSERT INTO "alerts" VALUES('5e137df32bd200407335047ab88cedc9',1,'lost_or_stolen','{"schema":1,"id":"5e137df32bd200407335047ab88cedc9","kind":"intent","rule":"lost_or_stolen","intent":"lost_or_stolen","raised_by":"clause: predicate:(égarer OR dérober) object:effet_personnel negated:false tense:past $asserted NOT modality:questioned","severity":"high","confidence":0.95,"raised_at":"2026-03-14T09:01:00+01:00","conversation_id":"c1","message_id":"1","author":"Léa","sent_at":"2026-03-14T09:01:00+01:00","text":"J''ai perdu ma carte.","words":"J''ai perdu ma carte","start":0,"end":19,"facts":[{"id":"695cbb71da88ffc7","predicate":"perdre","negated":false,"modality":[],"tense":"past","start":5,"end":10,"fol":"exists e1 x1 x3 x2.(named(x1,''Léa'',''person'') & named(x3,''Léa'',''person'') & (x3 = x1) & carte(x2) & owner(x2,x3) & perdre(e1) & Pivot(e1,x1) & Theme(e1,x2) & tense(e1,''past''))","arguments":[{"function":"subject","role":"Pivot","entity":"@Léa","head":"Léa","start":0,"end":2},{"function":"object","role":"Theme","entity":"e1","head":"carte","owner":"Léa","start":11,"end":19}]}],"pronouns":[{"text":"J''","start":0,"end":2,"head":"Léa"}],"counted":[],"query":"conversation:\"c1\""}',1798137452718308);
CREATE TABLE amounts (fact INTEGER NOT NULL REFERENCES facts ON DELETE CASCADE, amount REAL NOT NULL);
INSERT INTO "amounts" VALUES(2,120.0);
CREATE TABLE columns (name TEXT NOT NULL, block INTEGER NOT NULL, data BLOB NOT NULL, PRIMARY KEY (name, block));
INSERT INTO "columns" VALUES('times',0,X'0100000060E65CEB9C01000002000000C0D05DEB9C010000');
INSERT INTO "columns" VALUES('facts',0,X'01000000010000003B00BE1902000000020000003B003E00');
INSERT INTO "columns" VALUES('intent',0,X'0100000001000000');
INSERT INTO "columns" VALUES('author',0,X'01000000020000000200000002000000');
INSERT INTO "columns" VALUES('role',0,X'01000000030000000200000003000000');
INSERT INTO "columns" VALUES('predicate',0,X'01000000040000000200000007000000');
INSERT INTO "columns" VALUES('object',0,X'01000000050000000200000008000000');
INSERT INTO "columns" VALUES('fact',0,X'01000000060000000200000009000000');
CREATE TABLE conversations (id TEXT PRIMARY KEY, state TEXT NOT NULL, stored_at INTEGER NOT NULL DEFAULT 0);
INSERT INTO "conversations" VALUES('c1','{"version":1,"applied":2,"context":{"version":1,"memory":{"traces":[{"entity":{"id":"e1","head":"carte","owner":"Léa"},"kind":"noun","origin":"noun","message_id":"1","sentence":0,"start":14,"position":"object","verb":"perdre","gender":"Fem","number":"Sing","sort":"thing","owner_id":"@Léa","among_participants":true},{"entity":{"id":"e2","head":"euro","kind":"money","value":"120.00 EUR"},"kind":"value","origin":"value","message_id":"2","sentence":1,"start":14,"position":"object","verb":"payer","sort":"thing","traits":["120 €"],"among_participants":true}],"turns":[{"message_id":"1","speaker":"Léa","role":"customer","sentence":0},{"message_id":"2","speaker":"Léa","role":"customer","sentence":1}],"last":{"speaker":"Léa","seconds":1773475320,"words":[["J''","word","je","PRON",2,"nsubj",{"Number":"Sing","Person":"1","PronType":"Prs"},null],["ai","word","avoir","AUX",2,"aux:tense",{"Number":"Sing","Person":"1","VerbForm":"Fin","Mood":"Ind","Tense":"Pres"},null],["payé","word","payer","VERB",-1,"root",{"Gender":"Masc","Number":"Sing","VerbForm":"Part","Tense":"Past","Voice":"Act"},null],["120","number","120","NUM",4,"nummod",{},null],["€","symbol","euro","NOUN",2,"obj",{"Gender":"Masc","Number":"Plur"},null],[".","punctuation",".","PUNCT",2,"punct",{},null]]},"entities":2,"sentences":2},"recent":{"asker":"Léa","asked":[],"said":[[],[]]}},"timeline":{"alerted":{"lost_or_stolen":[[1773475260000,"1"]]},"alerted_over_time":{},"repeats":{},"waits":{}}}',1798137452724);
CREATE TABLE dead_letters (
    id TEXT PRIMARY KEY,
    origin TEXT NOT NULL,
    cause TEXT NOT NULL,
    content BLOB NOT NULL,
    stored_at INTEGER NOT NULL
);
PRAGMA writable_schema=ON;
INSERT INTO sqlite_master(type,name,tbl_name,rootpage,sql)VALUES('table','fact_index','fact_index',0,'CREATE VIRTUAL TABLE fact_index USING fts5 (terms, tokenize = ''ascii'', columnsize = 0)');
CREATE TABLE 'fact_index_config'(k PRIMARY KEY, v) WITHOUT ROWID;
INSERT INTO "fact_index_config" VALUES('version',4);
CREATE TABLE 'fact_index_content'(id INTEGER PRIMARY KEY, c0);
INSERT INTO "fact_index_content" VALUES(1,'06d33106a86a3013dcc2 2f0d4d95b178c67ff2cd 3db95753016b89c6ac86 6cb55137c91a1f11fd04 b18557aaf1dcc36e2496 d51fbf3a50aada6d5925 e57e41c21816fc00e813');
INSERT INTO "fact_index_content" VALUES(2,'71bd08dafe7ccce2c2c8 766bdaaa92fc166f15cf b18557aaf1dcc36e2496 b510aca4b883a392c4aa d51fbf3a50aada6d5925 f06f038eab3482e893cb fb8df93d28b723bc9505');
CREATE TABLE 'fact_index_data'(id INTEGER PRIMARY KEY, block BLOB);
INSERT INTO "fact_index_data" VALUES(1,X'020E');
INSERT INTO "fact_index_data" VALUES(10,X'000000000102020002010101020101');
INSERT INTO "fact_index_data" VALUES(137438953473,X'000000B31530303664333331303661383661333031336463633201020201143266306434643935623137386336376666326364010203011433646239353735333031366238396336616338360102040114366362353531333763393161316631316664303401020501146231383535376161663164636333366532343936010206011464353166626633613530616164613664353932350102070114653537653431633231383136666330306538313301020804191919191919');
INSERT INTO "fact_index_data" VALUES(274877906945,X'000000B01530373162643038646166653763636365326332633802020202133636626461616139326663313636663135636602020301146231383535376161663164636333366532343936020204021335313061636134623838336133393263346161020205011464353166626633613530616164613664353932350202060114663036663033386561623334383265383933636202020702136238646639336432386237323362633935303502020804191819181919');
CREATE TABLE 'fact_index_idx'(segid, term, pgno, PRIMARY KEY(segid, term)) WITHOUT ROWID;
INSERT INTO "fact_index_idx" VALUES(1,X'',2);
INSERT INTO "fact_index_idx" VALUES(2,X'',2);
CREATE TABLE facts (id INTEGER PRIMARY KEY, message INTEGER NOT NULL REFERENCES messages ON DELETE CASCADE);
INSERT INTO "facts" VALUES(1,1);
INSERT INTO "facts" VALUES(2,2);
CREATE TABLE intents (
    message INTEGER NOT NULL REFERENCES messages ON DELETE CASCADE,
    name TEXT NOT NULL,
    sent_at INTEGER
);
INSERT INTO "intents" VALUES(1,'lost_or_stolen',1773475260000);
CREATE TABLE labels (
    id INTEGER PRIMARY KEY,
    facet TEXT NOT NULL,
    label TEXT NOT NULL,
    uses INTEGER NOT NULL,
    UNIQUE (facet, label)
);
INSERT INTO "labels" VALUES(1,'intent','lost_or_stolen',1);
INSERT INTO "labels" VALUES(2,'author','Léa',2);
INSERT INTO "labels" VALUES(3,'role','customer',2);
INSERT INTO "labels" VALUES(4,'predicate','perdre	0',1);
INSERT INTO "labels" VALUES(5,'object','carte',1);
INSERT INTO "labels" VALUES(6,'fact','perdre	0	object	carte',1);
INSERT INTO "labels" VALUES(7,'predicate','payer	0',1);
INSERT INTO "labels" VALUES(8,'object','euro',1);
INSERT INTO "labels" VALUES(9,'fact','payer	0	object	euro',1);
CREATE TABLE last_batch (id INTEGER PRIMARY KEY, stored_at INTEGER NOT NULL, newest INTEGER);
INSERT INTO "last_batch" VALUES(1,1798137452724,1773475320000);
INSERT INTO sqlite_master(type,name,tbl_name,rootpage,sql)VALUES('table','message_index','message_index',0,'CREATE VIRTUAL TABLE message_index USING fts5 (words, lemmas, terms, tokenize = ''ascii'', columnsize = 0)');
CREATE TABLE 'message_index_config'(k PRIMARY KEY, v) WITHOUT ROWID;
INSERT INTO "message_index_config" VALUES('version',4);
CREATE TABLE 'message_index_content'(id INTEGER PRIMARY KEY, c0, c1, c2);
INSERT INTO "message_index_content" VALUES(1,'j ai perdu ma carte','je avoir perdre mon carte','1ed77320b63f2fb70fbc 445087389a6e1e1e3384 8907b4387349ec3c20c5 8e3abcb30a5bc70473a8 9a43de6acb1529ece228 a12fdc8d5156c1518dbf b16ce9bc8ab5acc20220 dcef6260f035261e7813');
INSERT INTO "message_index_content" VALUES(2,'j ai paye 120 €','je avoir payer 120 euro','445087389a6e1e1e3384 8e3abcb30a5bc70473a8 9a43de6acb1529ece228 a12fdc8d5156c1518dbf b16ce9bc8ab5acc20220 dcef6260f035261e7813');
CREATE TABLE 'message_index_data'(id INTEGER PRIMARY KEY, block BLOB);
INSERT INTO "message_index_data" VALUES(1,X'020A0A0E');
INSERT INTO "message_index_data" VALUES(10,X'000000000102020002010101020101');
INSERT INTO "message_index_data" VALUES(137438953473,X'0000012A15303165643737333230623633663266623730666263010601020201143434353038373338396136653165316533333834010601020301143839303762343338373334396563336332306335010601020402136533616263623330613562633730343733613801060102050114396134336465366163623135323965636532323801060102060114613132666463386435313536633135313864626601060102070201690102030204766F697201060101030114623136636539626338616235616363323032323001060102080105636172746501080601010601146463656636323630663033353236316537383133010601020901016A010202020165010601010201026D6101020502026F6E010601010501067065726472650106010104050175010204041B1B1B1A1B1B060B1B0D1B060807090D');
INSERT INTO "message_index_data" VALUES(274877906945,X'000000F404303132300208050101050114343435303837333839613665316531653333383402060102020114386533616263623330613562633730343733613802060102030114396134336465366163623135323965636532323802060102040114613132666463386435313536633135313864626602060102050201690202030204766F6972020601010301146231366365396263386162356163633230323230020601020601146463656636323630663033353236316537383133020601020701046575726F020601010601016A020202020165020601010201047061796502020405017202060101040103E282AC020206040B1B1B1B1B060B1B1B0B06080908');
CREATE TABLE 'message_index_idx'(segid, term, pgno, PRIMARY KEY(segid, term)) WITHOUT ROWID;
INSERT INTO "message_index_idx" VALUES(1,X'',2);
INSERT INTO "message_index_idx" VALUES(2,X'',2);
CREATE TABLE messages (
    id INTEGER PRIMARY KEY,
    key TEXT NOT NULL UNIQUE,
    conversation_id TEXT NOT NULL,
    message_id TEXT NOT NULL,
    sent_at INTEGER,
    analysis TEXT NOT NULL
);
INSERT INTO "messages" VALUES(1,'7b9dfbd35d17c53badac7b1d5a3586d6','c1','1',1773475260000,'{"schema":1,"conversation_id":"c1","message_id":"1","author":"Léa","role":"customer","kind":"message","status":"ok","sent_at":"2026-03-14T09:01:00+01:00","text":"J''ai perdu ma carte.","sentences":[{"start":0,"end":20,"derivation":"full","fol":"exists e1 x1 x3 x2.(named(x1,''Léa'',''person'') & named(x3,''Léa'',''person'') & (x3 = x1) & carte(x2) & owner(x2,x3) & perdre(e1) & Pivot(e1,x1) & Theme(e1,x2) & tense(e1,''past''))"}],"facts":[{"id":"695cbb71da88ffc7","predicate":"perdre","negated":false,"modality":[],"tense":"past","start":5,"end":10,"fol":"exists e1 x1 x3 x2.(named(x1,''Léa'',''person'') & named(x3,''Léa'',''person'') & (x3 = x1) & carte(x2) & owner(x2,x3) & perdre(e1) & Pivot(e1,x1) & Theme(e1,x2) & tense(e1,''past''))","arguments":[{"function":"subject","role":"Pivot","entity":"@Léa","head":"Léa","start":0,"end":2},{"function":"object","role":"Theme","entity":"e1","head":"carte","owner":"Léa","start":11,"end":19}]}],"intents":[{"name":"lost_or_stolen","facts":["695cbb71da88ffc7"],"confidence":0.95,"severity":"high","raised_by":"clause: predicate:(égarer OR dérober) object:effet_personnel negated:false tense:past $asserted NOT modality:questioned","start":0,"end":19}],"emoji":[],"lemmas":["je","avoir","perdre","mon","carte"]}');
INSERT INTO "messages" VALUES(2,'0cf806f4022e6c93517af9e16c714955','c1','2',1773475320000,'{"schema":1,"conversation_id":"c1","message_id":"2","author":"Léa","role":"customer","kind":"message","status":"ok","sent_at":"2026-03-14T09:02:00+01:00","text":"J''ai payé 120 €.","sentences":[{"start":0,"end":16,"derivation":"full","fol":"exists e1 x1 x2.(named(x1,''Léa'',''person'') & value(x2,''money'',''120·00_EUR'') & payer(e1) & Agent(e1,x1) & Theme(e1,x2) & tense(e1,''past''))"}],"facts":[{"id":"b1f4ad72e6733ed8","predicate":"payer","negated":false,"modality":[],"tense":"past","start":5,"end":9,"fol":"exists e1 x1 x2.(named(x1,''Léa'',''person'') & value(x2,''money'',''120·00_EUR'') & payer(e1) & Agent(e1,x1) & Theme(e1,x2) & tense(e1,''past''))","arguments":[{"function":"subject","role":"Agent","entity":"@Léa","head":"Léa","start":0,"end":2},{"function":"object","role":"Theme","entity":"e2","head":"euro","value":"120.00 EUR","kind":"money","start":10,"end":15}]}],"intents":[],"emoji":[],"lemmas":["je","avoir","payer","120","euro"]}');
CREATE TABLE outbox (
    id TEXT NOT NULL UNIQUE,
    destination TEXT NOT NULL,
    alert TEXT,
    attempts INTEGER NOT NULL DEFAULT 0,
    error TEXT,
    due_at INTEGER NOT NULL DEFAULT 0,
    leased_until INTEGER NOT NULL DEFAULT 0
);
CREATE TABLE reviews (id TEXT PRIMARY KEY, key TEXT NOT NULL, state TEXT NOT NULL, stored_at INTEGER NOT NULL);
CREATE TABLE revisions (key TEXT PRIMARY KEY, digests TEXT NOT NULL) WITHOUT ROWID;
INSERT INTO "revisions" VALUES('0cf806f4022e6c93517af9e16c714955','9ba6ecd427c80680313d0beba5bb10ca');
INSERT INTO "revisions" VALUES('7b9dfbd35d17c53badac7b1d5a3586d6','6fd63d8820aeefc7705a7029a9acf9a4');
CREATE TABLE timed_alerts (
    id TEXT PRIMARY KEY,
    key TEXT NOT NULL,
    rule TEXT NOT NULL,
    intent TEXT,
    raised_at INTEGER NOT NULL,
    alert TEXT NOT NULL
, arrived_at INTEGER NOT NULL DEFAULT 0);
CREATE TABLE undated (key TEXT PRIMARY KEY, seen_at INTEGER NOT NULL) WITHOUT ROWID;
CREATE TABLE waits (
    id TEXT PRIMARY KEY,
    key TEXT NOT NULL,
    live INTEGER NOT NULL,
    due_at INTEGER NOT NULL,
    stored_at INTEGER NOT NULL,
    alert TEXT NOT NULL
);
CREATE INDEX messages_newest_first ON messages (sent_at DESC, conversation_id, message_id);
CREATE INDEX facts_by_message ON facts (message);
CREATE INDEX amounts_by_fact ON amounts (fact);
CREATE INDEX intents_by_message ON intents (message);
CREATE INDEX intents_by_time ON intents (name, sent_at);
CREATE INDEX timed_alerts_by_message ON timed_alerts (key);
CREATE INDEX timed_alerts_by_time ON timed_alerts (rule, raised_at);
CREATE INDEX waits_by_message ON waits (key);
CREATE INDEX waits_by_time ON waits (live, due_at);
CREATE INDEX outbox_waiting ON outbox (destination, attempts) WHERE alert IS NOT NULL
;
CREATE INDEX reviews_by_message ON reviews (key);
CREATE INDEX alerts_by_message ON alerts (message, intent, id);
CREATE INDEX alerts_by_arrival ON alerts (arrived_at);
CREATE INDEX timed_alerts_by_arrival ON timed_alerts (arrived_at);
CREATE VIEW reviewed_alerts AS
    SELECT id, message, intent AS rule, intent, arrived_at, alert, coalesce(state, 'open') AS state
    FROM alerts LEFT JOIN reviews USING (id)
    UNION ALL
    SELECT timed_alerts.id, messages.id, rule, intent, arrived_at, alert, coalesce(state, 'open')
    FROM timed_alerts JOIN messages USING (key) LEFT JOIN reviews ON reviews.id = timed_alerts.id;
PRAGMA writable_schema=OFF;
COMMIT;
