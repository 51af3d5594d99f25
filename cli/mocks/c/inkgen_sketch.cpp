// Runs a sketch, whose `loop` would never end, with one pass of it.
void setup();
void loop();

int main() {
    setup();
    loop();
}
