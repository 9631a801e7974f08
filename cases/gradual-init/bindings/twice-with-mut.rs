//@ spec: gradual-init
//@ run-pass
// With `mut`, a field may be assigned many times, even before the value is finished.
struct Dial { level: u8, limit: u8 }

fn main() {
    let mut dial: Dial;
    dial.level = 1;
    dial.level += 1;
    dial.limit = 9;
    dial.limit = 8;
    println!("{} {}", dial.level, dial.limit);
}
