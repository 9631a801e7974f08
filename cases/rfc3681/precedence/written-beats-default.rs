//@ spec: rfc3681
//@ run-pass
//@ rule: rfc3681.precedence.written
// A written value replaces the default.
struct Radio { volume: u8 = 5, band: char = 'F' }

fn main() {
    let radio = Radio { volume: 11, .. };
    println!("{} {}", radio.volume, radio.band);
}
