//! The blocking and the async front end. Each carries out the engine's actions, and decides nothing.

mod asynchronous;
mod blocking;
