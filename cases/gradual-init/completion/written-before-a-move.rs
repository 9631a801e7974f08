//@ spec: gradual-init
//@ run-pass
// A field that held a value before its struct was moved counts as having been initialised.
struct Form { name: String, age: u8 }

fn main() {
    let mut form = Form { name: String::new(), age: 1 };
    drop(form);
    form.age = 2;
    println!("{}", form.age);
}
