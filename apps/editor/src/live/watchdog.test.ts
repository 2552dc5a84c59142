import { expect, onTestFinished, test, vi } from "vitest";
import { Watchdog } from "./watchdog.ts";

function watched(): { watchdog: Watchdog; events: string[] } {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const events: string[] = [];
  const watchdog = new Watchdog({
    ask: () => events.push("ask"),
    redial: () => events.push("redial"),
    onSilence: (isSilent) => events.push(isSilent ? "silent" : "heard"),
  });
  return { watchdog, events };
}

test("a server that owes an answer is asked, then called silent, then dialled anew, however many edits follow", () => {
  const { watchdog, events } = watched();
  for (let second = 0; second < 8; second++) {
    watchdog.expect();
    vi.advanceTimersByTime(1000);
  }
  expect(events).toEqual(["ask", "silent", "redial"]);
});

test("a server that is slow to store, but answers when asked, is never called silent", () => {
  const { watchdog, events } = watched();
  watchdog.expect();
  vi.advanceTimersToNextTimer();
  watchdog.heard();
  vi.runAllTimers();
  expect(events).toEqual(["ask"]);
});

test("without a network the server is silent at once, until it answers all the same", () => {
  const { watchdog, events } = watched();
  watchdog.suspect();
  expect(events).toEqual(["silent", "ask"]);
  watchdog.heard();
  vi.runAllTimers();
  expect(events).toEqual(["silent", "ask", "heard"]);
});
