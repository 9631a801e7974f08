//@ spec: rfc3681+future-non-const
//@ check-fail
// A default that takes a non-constant one is not constant either.
fn say(word: &str) -> usize { println!("{word}"); word.len() }
struct Log { size: usize = say("size") }
struct App { log: Log = Log { .. } }
const fn app() -> App { App { .. } } //~ ERROR future-non-const.const.constant-only
fn main() {}
