//@ spec: rfc3681
//@ run-pass
// A literal with `..` may name its struct through an import under another name.
mod kitchen { pub struct Timer { pub minutes: u8 = 25 } }
use kitchen::Timer as Clock;

fn main() {
    println!("{}", Clock { .. }.minutes);
}
