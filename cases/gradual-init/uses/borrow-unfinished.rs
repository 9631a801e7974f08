//@ spec: gradual-init
//@ check-fail
// A value cannot be borrowed whole while a field is missing.
struct Form { name: String, age: u8 }

fn main() {
    let form: Form;
    form.age = 30;
    let _early = &form; //~ ERROR gradual-init.use.whole
    form.name = String::new();
}
