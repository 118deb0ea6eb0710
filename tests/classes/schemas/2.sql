BEGIN TRANSACTION;
CREATE TABLE activities (
        id INTEGER PRIMARY KEY AUTOINCREMENT,
        code TEXT NOT NULL REFERENCES classes ON DELETE CASCADE,
        kind TEXT NOT NULL,
        setup TEXT NOT NULL,
        is_open INTEGER NOT NULL DEFAULT 1,
        result TEXT
    );
INSERT INTO "activities" VALUES(1,'FXTRE','vote','{"lesson": "clique", "title": "What a clique is", "question": "A blind try adds vertices at random, as long as one fits. Does it always end at the largest clique?", "answers": ["Yes, always", "Sometimes: it can get stuck at a smaller one", "Never"]}',0,'{"measured": 1, "explanation": "One try found the clique of five in 25% of the runs. The other runs ended at a **maximal**\nclique, which no vertex can join, but not at a **maximum** one, the largest of all. With 300 tries,\n**EA/G** (an Evolutionary Algorithm with Guided mutation, the subject of this course) found it in 100%; on a graph this small, blind tries do as well.\nLarge graphs have far too many maximal cliques to try, and there it usually pays to learn where to look.", "figure": {"data": [{"type": "bar", "name": "One try", "x": [2, 4, 5], "y": [0.13, 0.62, 0.25], "marker": {"color": "rgba(0,134,209,1)", "pattern": {"shape": "", "fillmode": "overlay", "size": 6}}, "hovertemplate": "%{x}: %{y:.0%}"}, {"type": "bar", "name": "EA/G, 300 tries", "x": [5], "y": [1.0], "marker": {"color": "rgba(128,194,232,1)", "pattern": {"shape": "/", "fillmode": "overlay", "size": 6}}, "hovertemplate": "%{x}: %{y:.0%}"}], "layout": {"font": {"size": 16}, "margin": {"l": 55, "r": 20, "t": 35, "b": 58}, "legend": {"orientation": "h", "x": 0, "y": 1, "yanchor": "bottom", "traceorder": "normal"}, "showlegend": true, "xaxis": {"title": {"text": "Final clique size"}, "zeroline": false, "automargin": true, "dtick": 1, "range": [1.4, 5.6], "tickformat": "d"}, "yaxis": {"title": {"text": "Share of runs"}, "zeroline": false, "automargin": true, "tickformat": ".0%"}}}}');
INSERT INTO "activities" VALUES(2,'FXTRE','race','{"graph": "random-n500-p0.9-s1", "budget": 500, "seed": 76991634}',0,'{"leads": [4, -2, 2, 3, 2, 2, 0, 1, 2, 3, -2, 1, 1, 1, 2, 1, -1, 3, 1, 2, 5, 0, -2, -2, 0, 1, 0, 0, -1, 1, 3, 4, 3, 0, 2, -3, -3, 1, 4, -1, 0, 0, 3, 3, -1, 0, 4, 4, 2, 4, -1, 1, 2, 0, 1, -3, 2, 2, -1, 1, 1, 2, 3, 2, -3, -4, -1, 1, 1, 1, 2, 1, 2, -1, 1, -4, -2, -1, 3, 5, 5, -1, 0, 4, 2, 0, -1, 2, 3, 3, 3, 0, 3, 1, 1, 2, -1, -1, 0, -1, 2, -1, -1, 1, 0, -3, 2, 1, -4, 1, 2, -1, 1, 0, 2, -1, 0, -1, 2, 0, -2, 2, 0, 0, 2, 2, -2, 2, 2, 1, 0, 1, 3, 0, 1, 1, -1, 2, -3, 0, 5, 3, -2, 2, 3, 1, 2, 3, 0, 1, 3, -1, 2, 1, 1, -1, 2, 2, 5, 4, 1, 2, 2, 1, 0, 0, 1, -1, 1, -2, 1, 2, -2, 1, 0, 1, 3, 3, 1, 0, -2, 1, 1, 2, 1, -1, -2, 4, 3, 0, 0, 4, -1, 3, -2, -3, 2, 2, 4, -2]}');
INSERT INTO "activities" VALUES(3,'FXTRE','challenge','{"graph": "C125.9", "budget": 100, "seed": 630797542}',0,'{"better": [], "pending": 0, "isFinal": true}');
INSERT INTO "activities" VALUES(4,'FXTRE','sentences','{"title": "Why?", "question": "Why?"}',0,NULL);
CREATE TABLE classes (
        code TEXT PRIMARY KEY,
        key_hash TEXT NOT NULL,
        opened_at REAL NOT NULL,
        is_locked INTEGER NOT NULL DEFAULT 0,
        view TEXT NOT NULL DEFAULT '',
        view_number INTEGER NOT NULL DEFAULT 0,
        activity INTEGER
    , name TEXT NOT NULL DEFAULT '', kept_until REAL NOT NULL DEFAULT 0, leading_tab TEXT NOT NULL DEFAULT '', held_lesson TEXT NOT NULL DEFAULT '');
INSERT INTO "classes" VALUES('FXTRE','268e05b1e6181aa51b64bb5fdc55ab7333a56bc356b966c32ca0af65f3c8acf2',1797710607.0,0,'steps?mode=repair',1,3,'A class',1798920207.0,'','');
CREATE TABLE entries (
        id INTEGER PRIMARY KEY AUTOINCREMENT,
        activity INTEGER NOT NULL REFERENCES activities ON DELETE CASCADE,
        member INTEGER REFERENCES members ON DELETE CASCADE,
        settings TEXT NOT NULL,
        sizes TEXT,
        fresh TEXT,
        fault TEXT
    );
INSERT INTO "entries" VALUES(1,2,1,'{"seed": 76991635}','[48, 49]',NULL,NULL);
INSERT INTO "entries" VALUES(2,2,2,'{"seed": 76991636}','[48, 46]',NULL,NULL);
INSERT INTO "entries" VALUES(3,3,NULL,'{"lambda": 0.7, "beta": 0.9, "alpha": 0.001, "delta": 3, "formula": ""}','[31, 31, 32, 32, 31, 33, 32, 32, 34, 32, 32, 34, 33, 32, 32, 32, 32, 33, 30, 32]','[33, 33, 33, 32, 33, 33, 34, 32, 30, 32, 33, 32, 33, 34, 34, 33, 33, 33, 32, 31]',NULL);
INSERT INTO "entries" VALUES(4,3,1,'{"lambda": 0.7, "beta": 0.9, "alpha": 0.1, "delta": 3, "formula": ""}','[34, 33, 34, 33, 34, 33, 33, 32, 32, 33, 33, 32, 34, 30, 34, 33, 33, 33, 34, 32]','[32, 32, 33, 33, 32, 34, 33, 33, 31, 32, 33, 33, 34, 33, 32, 33, 33, 32, 33, 32]',NULL);
INSERT INTO "entries" VALUES(5,3,2,'{"lambda": 0.7, "beta": 0.9, "alpha": 0.001, "delta": 3, "formula": "2/3*p"}','[32, 34, 33, 33, 34, 32, 33, 33, 33, 32, 34, 32, 33, 32, 33, 32, 33, 33, 33, 32]','[33, 32, 34, 32, 32, 32, 33, 32, 33, 33, 33, 33, 32, 31, 31, 33, 32, 32, 32, 32]',NULL);
CREATE TABLE further_keys (
        member INTEGER NOT NULL REFERENCES members ON DELETE CASCADE,
        key_hash TEXT NOT NULL,
        PRIMARY KEY (key_hash, member)
    );
INSERT INTO "further_keys" VALUES(2,'1733c35d94f6177d0ef5c37ca2c6a64e9b6ec4871c06147087d5c208e30c11f5');
CREATE TABLE homework (
        code TEXT NOT NULL REFERENCES classes ON DELETE CASCADE,
        lesson TEXT NOT NULL,
        title TEXT NOT NULL,
        due TEXT NOT NULL,
        PRIMARY KEY (code, lesson)
    );
INSERT INTO "homework" VALUES('FXTRE','mutation','Guided mutation','2026-12-22');
CREATE TABLE members (
        id INTEGER PRIMARY KEY AUTOINCREMENT,
        code TEXT NOT NULL REFERENCES classes ON DELETE CASCADE,
        key_hash TEXT NOT NULL,
        nickname TEXT NOT NULL, shares_notes INTEGER NOT NULL DEFAULT 0,
        UNIQUE (code, key_hash)
    );
INSERT INTO "members" VALUES(1,'FXTRE','d62b2fc814ce8c4364acf1c04f83298fe4a9dd8f4beb4f7e88b1861724ef9983','one',0);
INSERT INTO "members" VALUES(2,'FXTRE','b24ec5d12e7789faec2c5a0c37942873a4eb8c06a8fc5bd4bfa4098db10fb3b6','two',1);
CREATE TABLE sentences (
        activity INTEGER NOT NULL REFERENCES activities ON DELETE CASCADE,
        member INTEGER NOT NULL REFERENCES members ON DELETE CASCADE,
        text TEXT NOT NULL,
        is_shown INTEGER NOT NULL DEFAULT 0,
        PRIMARY KEY (activity, member)
    );
INSERT INTO "sentences" VALUES(4,2,'Because.',1);
CREATE TABLE shared_notes (
        member INTEGER NOT NULL REFERENCES members ON DELETE CASCADE,
        lesson TEXT NOT NULL,
        prediction TEXT NOT NULL,
        measured TEXT NOT NULL,
        sentence TEXT NOT NULL,
        first_shared TEXT NOT NULL,
        PRIMARY KEY (member, lesson)
    );
INSERT INTO "shared_notes" VALUES(2,'mutation','Crossover','Guided mutation','A sentence.','2026-12-19');
CREATE TABLE votes (
        activity INTEGER NOT NULL REFERENCES activities ON DELETE CASCADE,
        member INTEGER NOT NULL REFERENCES members ON DELETE CASCADE,
        answer INTEGER NOT NULL,
        PRIMARY KEY (activity, member)
    );
INSERT INTO "votes" VALUES(1,1,0);
INSERT INTO "votes" VALUES(1,2,1);
CREATE INDEX entries_by_activity ON entries (activity);
CREATE INDEX entries_by_member ON entries (member, activity);
CREATE INDEX activities_by_class ON activities (code);
DELETE FROM "sqlite_sequence";
INSERT INTO "sqlite_sequence" VALUES('members',2);
INSERT INTO "sqlite_sequence" VALUES('activities',4);
INSERT INTO "sqlite_sequence" VALUES('entries',5);
COMMIT;
PRAGMA user_version = 2;
