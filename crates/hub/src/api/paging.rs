//! Lists, a page at a time.

use cordon_core::{Refusal, answers::Page};
use serde::Deserialize;
use utoipa::IntoParams;

const DEFAULT_LIMIT: usize = 1000;
const LARGEST_LIMIT: usize = 10_000;

#[derive(Debug, Deserialize, IntoParams)]
#[serde(deny_unknown_fields)]
#[into_params(parameter_in = Query)]
pub(super) struct Paging {
    /// The `next` of the page before.
    after: Option<String>,
    /// From 1 to 10,000; 1,000 by default.
    limit: Option<usize>,
}

impl Paging {
    pub(super) fn new(after: Option<String>, limit: Option<usize>) -> Self {
        Self { after, limit }
    }

    pub(super) fn after<C: std::str::FromStr>(&self) -> Result<Option<C>, Refusal> {
        let cursor = self.after.as_deref().map(str::parse).transpose();
        cursor.map_err(|_| Refusal::invalid("after", "is not a cursor of this list"))
    }

    /// For a list that is only ever added to, where an item's place is its cursor.
    pub(super) fn slice<T: Clone>(&self, all: &[T]) -> Result<Page<T>, Refusal> {
        let Page { items, next } = self.page((1_usize..).zip(all), |&(n, _)| n)?;
        let items = items.into_iter().map(|(_, item)| item.clone()).collect();
        Ok(Page { items, next })
    }

    /// Takes one page from items that are in the order of their cursors.
    pub(super) fn page<T, C: Ord + std::str::FromStr + ToString>(
        &self,
        items: impl Iterator<Item = T>,
        cursor: impl Fn(&T) -> C,
    ) -> Result<Page<T>, Refusal> {
        let after = self.after()?;
        let rest = items.skip_while(|item| Some(cursor(item)) <= after);
        first(rest, self.limit, &cursor)
    }
}

/// The page with which these items begin.
pub(super) fn first<T, C: ToString>(
    items: impl Iterator<Item = T>,
    asked: Option<usize>,
    cursor: impl Fn(&T) -> C,
) -> Result<Page<T>, Refusal> {
    let mut rest = items.fuse();
    let items: Vec<T> = rest.by_ref().take(limit(asked)?).collect();
    let last = rest.next().and(items.last());
    let next = last.map(|item| cursor(item).to_string());
    Ok(Page { items, next })
}

pub(super) fn limit(asked: Option<usize>) -> Result<usize, Refusal> {
    let limit = asked.unwrap_or(DEFAULT_LIMIT);
    if !(1..=LARGEST_LIMIT).contains(&limit) {
        let reason = format!("must be from 1 to {LARGEST_LIMIT}");
        return Err(Refusal::invalid("limit", reason));
    }
    Ok(limit)
}

pub(super) fn whole<T>(items: Vec<T>) -> Page<T> {
    Page { items, next: None }
}
