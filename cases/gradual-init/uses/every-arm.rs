//@ spec: gradual-init
//@ run-pass
// An arm of a `match` that does not come back need not assign a field.
struct Form { age: u8, score: u8 }

fn fill(grade: char) -> Option<Form> {
    let form: Form;
    form.age = 30;
    match grade {
        'a' => form.score = 2,
        'b' => form.score = 1,
        _ => return None,
    }
    Some(form)
}

fn main() {
    println!("{:?} {}", fill('b').map(|form| form.age + form.score), fill('z').is_none());
}
