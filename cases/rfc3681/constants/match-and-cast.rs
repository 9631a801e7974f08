//@ spec: rfc3681
//@ run-pass
// A default may hold a `match` and cast an enum to an integer.
enum Gear { Low = 1, High = 4 }
struct Car { ratio: char = match Gear::High as u8 { 1 => 'l', 4 => 'h', _ => '?' } }

fn main() {
    println!("{}", Car { .. }.ratio);
}
