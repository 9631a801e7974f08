//@ spec: gradual-init
//@ unspecified
// The text does not say whether it is enough that one path assigns every field.
struct Form { age: u8, score: u8 }

fn fill(marked: bool) {
    let form: Form;
    form.age = 30;
    if marked { form.score = 1; }
}

fn main() { fill(true) }
