//@ spec: gradual-init
//@ run-pass
// One branch may assign a variable whole while the other builds it field by field.
struct Dial { level: u8, limit: u8 }

fn dial(preset: bool) -> Dial {
    let dial: Dial;
    if preset {
        dial = Dial { level: 5, limit: 5 };
    } else {
        dial.level = 0;
        dial.limit = 9;
    }
    dial
}

fn main() {
    println!("{} {}", dial(true).level, dial(false).limit);
}
