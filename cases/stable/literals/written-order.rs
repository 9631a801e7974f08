//@ spec: stable
//@ run-pass
// Evaluation follows the literal, not the declaration.
struct Pair { left: u8, right: u8 }
fn say(n: u8) -> u8 { println!("{n}"); n }

fn main() {
    let _ = Pair { right: say(2), left: say(1) };
}
