//// a sorted map
use std::collections::{btree_map::Entry, BTreeMap, BTreeSet};
fn main() {
    let mut stock = BTreeMap::from([("pear", 2), ("fig", 1), ("pear", 5)]);
    *stock.entry("lime").or_default() += 4;
    stock.entry("fig").and_modify(|n| *n *= 7).or_insert(0);
    if let Entry::Occupied(entry) = stock.entry("pear") { println!("{}", entry.remove()); }
    for n in stock.values_mut() { *n += 1; }
    println!("{stock:?} {:?} {:?} {}", stock.keys().rev().next(), stock.get("kiwi"), stock["fig"]);
    let counts: BTreeSet<_> = stock.into_iter().map(|(_, n)| n).chain([5]).collect();
    println!("{counts:#?} {:?} {}", counts.first(), counts.contains(&8));
}
//> 5
//> {"fig": 8, "lime": 5} Some("lime") None 8
//> {
//>     5,
//>     8,
//> } Some(5) true
//// a hash map whose order does not show
use std::collections::{HashMap, HashSet};
#[derive(Debug, Default, Clone, PartialEq)]
struct Index { pages: HashMap<String, u32>, seen: HashSet<u8> }
fn main() {
    let mut index = Index::default();
    println!("{:?} {:?}", index.pages.insert("a".into(), 1), index.pages.insert("a".into(), 2));
    println!("{index:?} {} {}", index.seen.clone().insert(1), index == index.clone());
    index.pages.insert("b".into(), 3);
    println!("{} {} {:?}", index.pages.len(), index.pages["b"], index.pages.remove("a")); //~ E0502
}
//// a hash map whose order shows
fn main() { println!("{}", std::collections::HashSet::from([1, 2]).iter().count()); }
//@ not-run: the order of a hash table
//// the keys of maps have bounds
use std::collections::{BTreeMap, HashMap};
struct Key;
fn sorted() { BTreeMap::new().insert(Key, 1); } //~ E0277
fn hashed(map: &mut HashMap<Key, u8>) { map.insert(Key, 1); } //~ E0599
const EMPTY: HashMap<u8, u8> = HashMap::new(); //~ E0015
fn main() {}
//// a queue
use std::collections::VecDeque;
fn main() {
    let mut line = VecDeque::from([2, 3]);
    line.push_front(1);
    line[2] += 1;
    println!("{:?} {:?} {:?}", line.pop_back(), line.iter().rev().collect::<Vec<_>>(), line.front());
}
//> Some(4) [2, 1] Some(1)

//// a boxed slice gives up its elements
fn main() {
    let names: Box<[String]> = Box::new(["a".to_string(), "b".to_string()]);
    for name in names { println!("{name}"); }
}
//> a
//> b
