//@ spec: gradual-init
//@ check-fail
//@ rule: gradual-init.use.whole
// A value cannot be moved while a field is missing.
struct Form { name: String, age: u8 }

fn main() {
    let form: Form;
    form.age = 30;
    drop(form); //~ ERROR gradual-init.use.whole
}
