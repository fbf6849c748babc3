/* Measures the window: start-up and memory against an empty one, pausing and repainting under a
 * flood, typing in a long file, and rest. B32_SOAK_SECONDS sets how long memory is watched.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include <X11/Xlib.h>
#include <X11/Xutil.h>
#include <gdk/x11/gdkx.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "ui/panels/screen.h"
#include "window/harness.h"

#define N_STARTS 15
#define N_PAUSES 30
#define N_FRAMES 200
#define N_KEYS 40

static int
compare_doubles (const void *a, const void *b)
{
  return (*(const double *) a > *(const double *) b) - (*(const double *) a < *(const double *) b);
}

/* Sorts @values, so that the worst is the last. */
static double
median (double *values, gsize n)
{
  qsort (values, n, sizeof *values, compare_doubles);
  return values[n / 2];
}

static double
now_ms (void)
{
  return (double) g_get_monotonic_time () / G_TIME_SPAN_MILLISECOND;
}

static double
resident_mib (const char *process)
{
  g_autofree char *path = g_build_filename ("/proc", process, "status", NULL);
  g_autofree char *status = NULL;

  g_assert_true (g_file_get_contents (path, &status, NULL, NULL));
  return g_ascii_strtod (strstr (status, "VmRSS:") + strlen ("VmRSS:"), NULL) / 1024;
}

static void
let_run (guint milliseconds)
{
  g_autoptr (GMainLoop) loop = g_main_loop_new (NULL, FALSE);

  g_timeout_add_once (milliseconds, (GSourceOnceFunc) g_main_loop_quit, loop);
  g_main_loop_run (loop);
}

/* The bare display is black, and a window's first frame is not. */
static gboolean
is_window_painted (void)
{
  Display *display = gdk_x11_display_get_xdisplay (gdk_display_get_default ());
  XImage *image =
      XGetImage (display, DefaultRootWindow (display), 300, 600, 1, 1, AllPlanes, ZPixmap);
  gboolean is_painted = (XGetPixel (image, 0, 0) & 0xFFFFFF) != 0;

  XDestroyImage (image);
  return is_painted;
}

static void
start (const char *program, double *time_ms, double *memory_mib)
{
  g_autoptr (GSubprocessLauncher) launcher = g_subprocess_launcher_new (G_SUBPROCESS_FLAGS_NONE);
  g_autoptr (GSubprocess) process = NULL;
  double began;

  g_subprocess_launcher_unsetenv (launcher, "GTK_A11Y");
  while (is_window_painted ())
    g_usleep (G_TIME_SPAN_MILLISECOND);

  began = now_ms ();
  process = g_subprocess_launcher_spawn (launcher, NULL, program, NULL);
  while (!is_window_painted ())
    g_usleep (G_TIME_SPAN_MILLISECOND);
  *time_ms = now_ms () - began;

  let_run (500);
  *memory_mib = resident_mib (g_subprocess_get_identifier (process));
  g_subprocess_force_exit (process);
  g_subprocess_wait (process, NULL, NULL);
}

static void
measure_start (void)
{
  const char *programs[] = {
    g_test_get_filename (G_TEST_BUILT, "src", "ui", "b32-studio", NULL),
    g_test_get_filename (G_TEST_BUILT, "tests", "window", "empty-window", NULL),
  };
  double times[2][N_STARTS];
  double sizes[2][N_STARTS];

  for (guint i = 0; i < 2 * N_STARTS; i++)
    start (programs[i % 2], &times[i % 2][i / 2], &sizes[i % 2][i / 2]);

  g_print ("Start to first frame: %.0f ms, empty window %.0f ms: %.2fx (target 1.3x)\n",
           median (times[0], N_STARTS), median (times[1], N_STARTS),
           median (times[0], N_STARTS) / median (times[1], N_STARTS));
  g_print ("Resident memory: %.1f MiB, empty window %.1f MiB: %.2fx (target 1.3x)\n",
           median (sizes[0], N_STARTS), median (sizes[1], N_STARTS),
           median (sizes[0], N_STARTS) / median (sizes[1], N_STARTS));
}

static B32Window *
open_flood (void)
{
  B32Window *window =
      harness_open (g_test_get_filename (G_TEST_DIST, "tests", "bench", "flood.asm", NULL));

  harness_key ("F5");
  harness_wait (window, "Status", "Running");
  return window;
}

static void
measure_pause (void)
{
  B32Window *window = open_flood ();
  double times[N_PAUSES];
  double typical;
  clock_t cpu;

  for (guint i = 0; i < N_PAUSES; i++)
    {
      harness_key ("F5");
      let_run (100 + i);
      times[i] = now_ms ();
      harness_key ("F6");
      harness_settle (window);
      harness_wait_frame (window);
      times[i] = now_ms () - times[i];
    }

  typical = median (times, N_PAUSES);
  g_print ("F6 to the frame that shows the pause: %.1f ms, worst %.1f ms (target 50 ms)\n", typical,
           times[N_PAUSES - 1]);

  /* The text cursor stops blinking after ten seconds. */
  let_run (12000);
  cpu = clock ();
  let_run (5000);
  g_print ("CPU time in 5 s of being paused: %.1f ms\n",
           (double) (clock () - cpu) * 1000 / CLOCKS_PER_SEC);
}

static double
get_steps (B32Window *window)
{
  return (double) b32_debugger_get_snapshot (b32_window_get_debugger (window))->state->steps;
}

/* By the clock, since the window's drawing competes for the processor. The best of five each. */
static void
measure_speed (void)
{
  const char *command[] = { g_test_get_filename (G_TEST_BUILT, "src", "cli", "b32", NULL), "run",
                            g_test_get_filename (G_TEST_DIST, "tests", "bench", "flood.asm", NULL),
                            "--max-steps=2000000000", NULL };
  B32Window *window = open_flood ();
  double best[2] = { 0 };

  b32_breakpoint_manager_toggle (harness_breakpoints (window), harness_find_line (window, "END"));
  for (guint round = 0; round < 5; round++)
    {
      double began = now_ms ();
      double steps = get_steps (window);

      harness_key ("F5");
      let_run (2000);
      steps = (get_steps (window) - steps) / (now_ms () - began);
      best[0] = MAX (best[0], steps);
      harness_key ("F6");
      harness_settle (window);

      began = now_ms ();
      g_spawn_sync (NULL, (char **) command, NULL,
                    G_SPAWN_STDOUT_TO_DEV_NULL | G_SPAWN_STDERR_TO_DEV_NULL, NULL, NULL, NULL, NULL,
                    NULL, NULL);
      steps = 2e9 / (now_ms () - began);
      best[1] = MAX (best[1], steps);
    }

  g_print (
      "The window, with a breakpoint: %.0f million steps a second, %.0f%% of b32 run (target 80%%)\n",
      best[0] / 1000, 100 * best[0] / best[1]);
}

static void
on_before_paint (double *began)
{
  *began = now_ms ();
}

static void
measure_frames (void)
{
  B32Window *window = open_flood ();
  GdkFrameClock *clock = gtk_widget_get_frame_clock (GTK_WIDGET (window));
  double times[N_FRAMES];
  double began = 0;
  double typical;

  g_signal_connect_swapped (clock, "before-paint", G_CALLBACK (on_before_paint), &began);
  for (guint i = 0; i < N_FRAMES; i++)
    {
      gint64 frame = gdk_frame_clock_get_frame_counter (clock);

      while (gdk_frame_clock_get_frame_counter (clock) == frame)
        g_main_context_iteration (NULL, TRUE);
      times[i] = now_ms () - began;
    }
  g_signal_handlers_disconnect_by_data (clock, &began);

  typical = median (times, N_FRAMES);
  g_print ("A frame under the flood: %.2f ms, 95th percentile %.2f ms (target 4 ms)\n", typical,
           times[N_FRAMES * 95 / 100]);
}

static void
measure_typing (void)
{
  g_autoptr (GString) text = g_string_new (NULL);
  double times[N_KEYS];
  double typical;
  B32Window *window;

  for (guint i = 0; i < 5000; i++)
    g_string_append_printf (text, "L%u:\n INCA\n CMPA #1\n JNE L%u\n", i, i);
  window = harness_open_text ("long.asm", g_string_append (text, " END L0\n")->str);
  let_run (3000);

  for (guint i = 0; i < N_KEYS; i++)
    {
      times[i] = now_ms ();
      harness_type ((char[]){ " INCB\n"[i % 6], '\0' });
      harness_wait_frame (window);
      times[i] = now_ms () - times[i];
      let_run (60 + 5 * i);
    }

  typical = median (times, N_KEYS);
  g_print ("A key to its frame in 20,000 lines: %.1f ms, worst %.1f ms\n", typical,
           times[N_KEYS - 1]);
}

static void
watch_memory (const char *what, guint seconds)
{
  double before;

  let_run (10000);
  before = resident_mib ("self");
  let_run (seconds * 1000);
  g_print ("Resident memory under %s: %.1f MiB, and %.1f MiB %u s later\n", what, before,
           resident_mib ("self"), seconds);
}

static void
measure_memory (void)
{
  const char *setting = g_getenv ("B32_SOAK_SECONDS");
  guint seconds = setting != NULL ? (guint) g_ascii_strtoull (setting, NULL, 10) : 20;

  open_flood ();
  watch_memory ("the flood", seconds);
  harness_close_all ();

  harness_open_text ("print.r16", "label top\n outn 1\n line\n jump top\n");
  harness_key ("F5");
  watch_memory ("endless printing", MIN (seconds, 60));
}

int
main (int argc, char **argv)
{
  harness_init (&argc, &argv);

  harness_add ("/window/start", measure_start);
  harness_add ("/window/pause", measure_pause);
  harness_add ("/window/speed", measure_speed);
  harness_add ("/window/frames", measure_frames);
  harness_add ("/window/typing", measure_typing);
  harness_add ("/window/memory", measure_memory);

  return harness_run ();
}
