//@ spec: rfc3681
//@ run-pass
// Written fields run in the order written, whatever is defaulted between them.
struct Trio { a: u8, b: u8 = 0, c: u8 }
fn say(n: u8) -> u8 { println!("{n}"); n }

fn main() {
    let _ = Trio { c: say(3), a: say(1), .. };
}
