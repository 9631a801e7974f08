//@ spec: gradual-init
//@ run-pass
// A field may be assigned without `mut` in a loop that is left straight afterwards.
struct Root { value: u8 }

fn main() {
    let root: Root;
    let mut guess = 0;
    loop {
        if guess * guess >= 49 {
            root.value = guess;
            break;
        }
        guess += 1;
    }
    println!("{}", root.value);
}
