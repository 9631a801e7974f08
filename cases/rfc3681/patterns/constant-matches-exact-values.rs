//@ spec: rfc3681
//@ run-pass
// A constant built with `..` is a value, so as a pattern it matches only that value.
#[derive(PartialEq)]
struct Dial { notch: u8 = 3 }
const RESET: Dial = Dial { .. };

fn name(dial: Dial) -> &'static str {
    match dial { RESET => "reset", Dial { .. } => "turned" }
}

fn main() {
    println!("{} {}", name(Dial { .. }), name(Dial { notch: 4 }));
}
