//@ spec: rfc3681+future-non-const
//@ check-fail
// A constant may not take a default that is not constant.
fn say(word: &str) -> usize { println!("{word}"); word.len() }
struct Log { size: usize = say("size") }
const LOUD: Log = Log { .. }; //~ ERROR future-non-const.const.constant-only
fn main() {}
