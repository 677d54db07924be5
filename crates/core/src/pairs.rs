//! A set of pairs, read as a map from each first half to its second halves.

use std::collections::BTreeSet;

pub(crate) trait Pairs<K, V> {
    fn of(&self, key: K) -> impl Iterator<Item = V>;
}

/// The default of `V` must be its least value, as it is for an id.
impl<K: Copy + Ord, V: Copy + Ord + Default> Pairs<K, V> for BTreeSet<(K, V)> {
    fn of(&self, key: K) -> impl Iterator<Item = V> {
        let from_key = self.range((key, V::default())..);
        from_key.map_while(move |&(first, second)| (first == key).then_some(second))
    }
}
