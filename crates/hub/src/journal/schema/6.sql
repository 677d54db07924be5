-- Outside the chain, and never to be exported: the hashes of passwords and of guests' secrets.
CREATE TABLE credentials (
    holder TEXT PRIMARY KEY,
    hash   TEXT NOT NULL
) STRICT;
