//@ spec: rfc3681
//@ run-pass
// With a base, omitted fields come from it.
struct Radio { volume: u8 = 5, band: char = 'F' }

fn main() {
    let old = Radio { volume: 9, band: 'A' };
    let new = Radio { ..old };
    println!("{} {}", new.volume, new.band);
}
