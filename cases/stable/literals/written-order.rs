//@ spec: stable
//@ run-pass
// A literal's fields are evaluated as they are written, not as they are declared.
struct Pair { left: u8, right: u8 }
fn say(n: u8) -> u8 { println!("{n}"); n }

fn main() {
    let _ = Pair { right: say(2), left: say(1) };
}
