BEGIN TRANSACTION;
CREATE TABLE activities (
        id INTEGER PRIMARY KEY AUTOINCREMENT,
        code TEXT NOT NULL REFERENCES classes ON DELETE CASCADE,
        kind TEXT NOT NULL,
        setup TEXT NOT NULL,
        is_open INTEGER NOT NULL DEFAULT 1,
        result TEXT
    );
INSERT INTO "activities" VALUES(1,'CQQNT','vote','{"lesson": "clique", "title": "Why cliques matter", "question": "A blind try adds queens at random until no more fit. Does it always solve this puzzle?", "answers": ["Yes, always", "Sometimes: it can get stuck", "Never"]}',0,'{"measured": 1, "explanation": "One try solved it in 21% of the runs. On a sudoku, even thousands of blind tries get stuck.\n\n**We need a search that learns.** A paper of 2005 proposed EA/G, the Evolutionary Algorithm with\nGuided mutation.", "figure": {"data": [{"type": "bar", "name": "One try", "x": [3, 4], "y": [0.79, 0.21], "marker": {"color": "rgba(0,134,209,1)", "pattern": {"shape": "", "fillmode": "overlay", "size": 6}}, "hovertemplate": "%{x}: %{y:.0%}"}, {"type": "bar", "name": "The best of 100 tries", "x": [4], "y": [1.0], "marker": {"color": "rgba(128,194,232,1)", "pattern": {"shape": "/", "fillmode": "overlay", "size": 6}}, "hovertemplate": "%{x}: %{y:.0%}"}], "layout": {"font": {"size": 16}, "margin": {"l": 55, "r": 20, "t": 35, "b": 58}, "legend": {"orientation": "h", "x": 0, "y": 1, "yanchor": "bottom", "traceorder": "normal"}, "showlegend": true, "xaxis": {"title": {"text": "Final clique size"}, "zeroline": false, "automargin": true, "dtick": 1, "range": [2.4, 4.6], "tickformat": "d"}, "yaxis": {"title": {"text": "Share of runs"}, "zeroline": false, "automargin": true, "tickformat": ".0%"}}}}');
INSERT INTO "activities" VALUES(2,'CQQNT','sentences','{"title": "Why repair?", "question": "Why repair?"}',0,NULL);
INSERT INTO "activities" VALUES(3,'CQQNT','challenge','{"graph": "C125.9", "origin": "constructed", "budget": 100, "seed": 67712206}',0,'{"better": [], "pending": 0, "isFinal": true}');
INSERT INTO "activities" VALUES(4,'CQQNT','vote','{"lesson": "", "title": "Which \u03b2?", "question": "Which \u03b2?", "answers": ["Small", "Large"]}',1,NULL);
CREATE TABLE classes (
        code TEXT PRIMARY KEY,
        key_hash TEXT NOT NULL,
        opened_at REAL NOT NULL,
        is_locked INTEGER NOT NULL DEFAULT 0,
        view TEXT NOT NULL DEFAULT '',
        view_number INTEGER NOT NULL DEFAULT 0,
        activity INTEGER
    , name TEXT NOT NULL DEFAULT '', kept_until REAL NOT NULL DEFAULT 0, leading_tab TEXT NOT NULL DEFAULT '', held_lesson TEXT NOT NULL DEFAULT '');
INSERT INTO "classes" VALUES('CQQNT','30d8fe69ea58be25f8fed03ea011f2420b3295ec8e842d8c4357bda8b45b0ffb',1796122800.0,1,'lessons?lesson=model&seed=7',1,4,'class-1',1811934000.0,'tab-1','model');
CREATE TABLE entries (
        id INTEGER PRIMARY KEY AUTOINCREMENT,
        activity INTEGER NOT NULL REFERENCES activities ON DELETE CASCADE,
        member INTEGER REFERENCES members ON DELETE CASCADE,
        settings TEXT NOT NULL,
        sizes TEXT,
        fresh TEXT,
        fault TEXT
    );
INSERT INTO "entries" VALUES(1,3,NULL,'{"lambda": 0.7, "beta": 0.9, "alpha": 0.001, "delta": 3, "formula": ""}','[32, 33, 32, 33, 31, 34, 32, 34, 32, 33, 32, 33, 34, 33, 33, 34, 32, 33, 33, 32]','[31, 33, 32, 33, 33, 33, 34, 32, 32, 33, 32, 33, 33, 33, 32, 32, 32, 33, 34, 32]',NULL);
INSERT INTO "entries" VALUES(2,3,1,'{"lambda": 0.5, "beta": 0.6, "alpha": 0.1, "delta": 2, "formula": ""}','[34, 34, 32, 33, 33, 33, 33, 33, 31, 34, 32, 33, 32, 33, 33, 33, 33, 33, 33, 33]','[32, 32, 32, 32, 32, 33, 33, 34, 33, 33, 32, 33, 33, 32, 33, 33, 34, 31, 33, 33]',NULL);
INSERT INTO "entries" VALUES(3,3,2,'{"lambda": 0.7, "beta": 0.9, "alpha": 0.001, "delta": 3, "formula": "2/3*p"}','[34, 33, 32, 33, 33, 33, 33, 33, 34, 33, 32, 32, 32, 31, 32, 33, 33, 31, 33, 34]','[33, 34, 32, 32, 31, 33, 34, 32, 31, 33, 33, 32, 32, 33, 33, 33, 34, 32, 31, 34]',NULL);
CREATE TABLE further_keys (
        member INTEGER NOT NULL REFERENCES members ON DELETE CASCADE,
        key_hash TEXT NOT NULL,
        PRIMARY KEY (key_hash, member)
    );
INSERT INTO "further_keys" VALUES(1,'ed02de105f26a289d971164da5d7f0b03ba7fe9eacd2d62293d6d3a61b54acc6');
CREATE TABLE homework (
        code TEXT NOT NULL REFERENCES classes ON DELETE CASCADE,
        lesson TEXT NOT NULL,
        title TEXT NOT NULL,
        due TEXT NOT NULL,
        PRIMARY KEY (code, lesson)
    );
INSERT INTO "homework" VALUES('CQQNT','mutation','Guided mutation','2026-12-08');
INSERT INTO "homework" VALUES('CQQNT','wins','Where it wins and where it loses','2026-12-15');
CREATE TABLE members (
        id INTEGER PRIMARY KEY AUTOINCREMENT,
        code TEXT NOT NULL REFERENCES classes ON DELETE CASCADE,
        key_hash TEXT NOT NULL,
        nickname TEXT NOT NULL, shares_notes INTEGER NOT NULL DEFAULT 0,
        UNIQUE (code, key_hash)
    );
INSERT INTO "members" VALUES(1,'CQQNT','f3898fb3f9b48f438ffcde9e71c2f4f74e39ecc20bd88a41aff918a22e3ae52e','student-1',1);
INSERT INTO "members" VALUES(2,'CQQNT','471242402b1d93c171717330e25afd3a70205705eed31394ca3b363769d2277d','student-2',1);
INSERT INTO "members" VALUES(3,'CQQNT','e50a6c787b3ccd95757c3e2272d7f5afba8c87153e20157662dbc70d4d32a673','student-3',0);
CREATE TABLE sentences (
        activity INTEGER NOT NULL REFERENCES activities ON DELETE CASCADE,
        member INTEGER NOT NULL REFERENCES members ON DELETE CASCADE,
        text TEXT NOT NULL,
        is_shown INTEGER NOT NULL DEFAULT 0,
        PRIMARY KEY (activity, member)
    );
INSERT INTO "sentences" VALUES(2,1,'A set may not be a clique.',0);
INSERT INTO "sentences" VALUES(2,2,'To add what fits.',1);
CREATE TABLE shared_notes (
        member INTEGER NOT NULL REFERENCES members ON DELETE CASCADE,
        lesson TEXT NOT NULL,
        prediction TEXT NOT NULL,
        measured TEXT NOT NULL,
        sentence TEXT NOT NULL,
        first_shared TEXT NOT NULL,
        PRIMARY KEY (member, lesson)
    );
INSERT INTO "shared_notes" VALUES(1,'mutation','Crossover','Guided mutation','It copies some bits, and draws the "rest".
A small β copies more.','2026-12-08');
INSERT INTO "shared_notes" VALUES(1,'clique','Yes, always','','','2026-12-08');
INSERT INTO "shared_notes" VALUES(2,'mutation','Guided mutation','Guided mutation','It draws from p.','2026-12-09');
INSERT INTO "shared_notes" VALUES(2,'wins','','','When good answers look alike.','2026-12-09');
CREATE TABLE votes (
        activity INTEGER NOT NULL REFERENCES activities ON DELETE CASCADE,
        member INTEGER NOT NULL REFERENCES members ON DELETE CASCADE,
        answer INTEGER NOT NULL,
        PRIMARY KEY (activity, member)
    );
INSERT INTO "votes" VALUES(1,1,0);
INSERT INTO "votes" VALUES(1,2,1);
INSERT INTO "votes" VALUES(1,3,1);
INSERT INTO "votes" VALUES(4,1,1);
CREATE INDEX entries_by_activity ON entries (activity);
CREATE INDEX entries_by_member ON entries (member, activity);
CREATE INDEX activities_by_class ON activities (code);
DELETE FROM "sqlite_sequence";
INSERT INTO "sqlite_sequence" VALUES('members',3);
INSERT INTO "sqlite_sequence" VALUES('activities',4);
INSERT INTO "sqlite_sequence" VALUES('entries',3);
COMMIT;
PRAGMA user_version = 2;
