//@ spec: rfc3681+future-non-const
//@ run-fail
// A default that fails is a panic, which drops the fields that were written.
struct Loud(&'static str);
impl Drop for Loud { fn drop(&mut self) { println!("drop {}", self.0); } }
struct Job { name: Loud, cost: u8 = panic!() }
fn main() {
    let _ = Job { name: Loud("name"), .. };
}
