//@ spec: rfc3681
//@ run-pass
// A written value and a base both win over the defaults in one literal.
struct Radio { volume: u8 = 5, band: char = 'F' }

fn main() {
    let old = Radio { volume: 9, band: 'A' };
    let new = Radio { volume: 1, ..old };
    println!("{} {}", new.volume, new.band);
}
