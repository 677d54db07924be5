-- The chain. `body` is the record as JSON; `time_ms` and `type` repeat parts of it for searching.
CREATE TABLE records (
    seq            INTEGER PRIMARY KEY,
    time_ms        INTEGER NOT NULL,
    type           TEXT    NOT NULL,
    body           TEXT    NOT NULL,
    content_digest BLOB,
    hash           BLOB    NOT NULL
) STRICT;

CREATE INDEX records_by_type ON records (type);

-- Personal content. The chain holds only its salted digest, so a row here can be erased.
CREATE TABLE contents (
    seq   INTEGER PRIMARY KEY,
    salt  BLOB NOT NULL,
    bytes BLOB NOT NULL
) STRICT;

-- The state after record `seq`, as JSON. `digest` ties it to that record's hash.
CREATE TABLE snapshots (
    seq    INTEGER PRIMARY KEY,
    digest BLOB NOT NULL,
    state  TEXT NOT NULL
) STRICT;

-- Outside the chain, and never to be exported.
CREATE TABLE secrets (
    device     TEXT PRIMARY KEY,
    token_hash BLOB NOT NULL
) STRICT;

-- One row, which tells this hub from every other.
CREATE TABLE hub (id TEXT NOT NULL) STRICT;

INSERT INTO hub (id) VALUES (lower(hex(randomblob(16))));
