//@ spec: stable
//@ run-pass
// The base runs after the written fields, even if it supplies nothing.
struct Pair { left: u8, right: u8 }
fn say(n: u8) -> u8 { println!("{n}"); n }

fn main() {
    let _ = Pair { left: say(1), right: say(2), ..Pair { left: say(3), right: 0 } };
}
