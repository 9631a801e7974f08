//@ spec: rfc3681+future-non-const
//@ run-pass
// A constant may take the defaults that are constant, and such a literal is still promoted.
fn say(word: &str) -> usize { println!("{word}"); word.len() }
struct Log { level: usize = 3, size: usize = say("size") }
const QUIET: Log = Log { size: 0, .. };
fn main() {
    let kept: &'static Log = &Log { size: 1, .. };
    println!("{} {}", QUIET.level, kept.level);
}
