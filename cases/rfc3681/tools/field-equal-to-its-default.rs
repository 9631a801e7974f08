//@ spec: rfc3681
//@ run-pass
// Writing out a default's own value changes nothing.
pub struct Oven { pub minutes: u8 = 20 }

fn main() {
    println!("{} {}", Oven { minutes: 20, .. }.minutes, Oven { .. }.minutes);
}
