//@ spec: rfc3681
//@ run-pass
// A literal with a base takes its omitted fields from the base, not from their defaults.
struct Radio { volume: u8 = 5, band: char = 'F' }

fn main() {
    let old = Radio { volume: 9, band: 'A' };
    let new = Radio { ..old };
    println!("{} {}", new.volume, new.band);
}
