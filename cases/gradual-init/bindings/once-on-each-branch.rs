//@ spec: gradual-init
//@ run-pass
// A field may be assigned once on each branch without `mut`.
struct Dial { level: u8 }

fn main() {
    for loud in [true, false] {
        let dial: Dial;
        if loud { dial.level = 9 } else { dial.level = 1 }
        println!("{}", dial.level);
    }
}
