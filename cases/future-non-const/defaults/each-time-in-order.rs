//@ spec: rfc3681+future-non-const
//@ run-pass
// The written fields come first, and then the defaults as they are declared, for each literal.
fn say(word: &str) -> usize { println!("{word}"); word.len() }
#[derive(Default)]
struct Log { a: usize = say("a"), b: usize = say("b"), c: usize = say("c") }
fn main() {
    let _ = Log { b: say("written"), .. };
    let _ = Log::default();
}
