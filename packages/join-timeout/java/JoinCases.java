import java.util.concurrent.CountDownLatch;

/**
 * Times one Thread.join for each argument, and prints one line of JSON for each.
 *
 * <p>An argument is "timeout,started,sleep,hold,linger,joinAt,interruptAt,peekAt". The joined thread
 * sleeps, holds its own monitor, and lingers. The join is called at joinAt, and the two later times
 * count from that call, with -1 for never. compare.ts passes the cases of cases.ts.
 */
public class JoinCases {
  public static void main(String[] cases) throws InterruptedException {
    for (String each : cases) {
      run(java.util.Arrays.stream(each.split(",")).mapToLong(Long::parseLong).toArray());
    }
  }

  static void run(long[] numbers) throws InterruptedException {
    long timeout = numbers[0], sleep = numbers[2], hold = numbers[3], linger = numbers[4];
    long joinAt = numbers[5], interruptAt = numbers[6], peekAt = numbers[7];
    CountDownLatch ready = new CountDownLatch(1), calling = new CountDownLatch(1);
    String[] report = new String[1];

    Thread target = new Thread(() -> {
      if (sleep > 0 || hold == 0) ready.countDown();
      pause(sleep);
      if (hold > 0) {
        synchronized (Thread.currentThread()) {
          ready.countDown();
          pause(hold);
        }
      }
      pause(linger);
    });
    target.setDaemon(true);

    Thread joiner = new Thread(() -> {
      pause(joinAt);
      calling.countDown();
      long calledAt = System.nanoTime();
      String ending = "returns";
      try {
        target.join(timeout);
      } catch (InterruptedException e) {
        ending = Thread.currentThread().isInterrupted() ? "interrupted, flag set" : "interrupted";
      } catch (IllegalArgumentException e) {
        ending = "refuses";
      }
      long ms = (System.nanoTime() - calledAt) / 1_000_000;
      report[0] = "\"ending\":\"" + ending + "\",\"ms\":" + ms;
    });

    if (numbers[1] == 1) {
      target.start();
      ready.await();
    }
    joiner.start();
    calling.await();
    if (interruptAt >= 0) {
      pause(interruptAt);
      joiner.interrupt();
    }
    String peeked = "";
    if (peekAt >= 0) {
      pause(peekAt - Math.max(interruptAt, 0));
      peeked = ",\"state\":\"" + joiner.getState() + "\"";
    }
    joiner.join();
    System.out.println("{" + report[0] + peeked + "}");
  }

  static void pause(long ms) {
    try {
      Thread.sleep(ms);
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }
}
