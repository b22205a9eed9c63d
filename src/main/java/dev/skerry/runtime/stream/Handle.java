package dev.skerry.runtime.stream;

import akka.actor.typed.ActorRef;
import java.util.List;

/** Asks an actor of the stream to take its own events, and to pass on the rest in order. */
public record Handle(List<Event> events, ActorRef<List<Event>> replyTo) {}
