//@ spec: gradual-init
//@ check-fail
// Assigning the inner struct assigns its field for a second time.
struct Stop { hour: u8, minute: u8 }
struct Trip { leave: Stop }

fn main() {
    let trip: Trip;
    trip.leave.hour = 8;
    trip.leave = Stop { hour: 9, minute: 0 }; //~ ERROR gradual-init.binding.once
}
