//@ spec: rfc3681
//@ run-pass
// A base may itself be a literal with `..`.
struct Radio { volume: u8 = 5, band: char = 'F', on: bool = false }

fn main() {
    let radio = Radio { on: true, ..Radio { band: 'L', .. } };
    println!("{} {} {}", radio.volume, radio.band, radio.on);
}
