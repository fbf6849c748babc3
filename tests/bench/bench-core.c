/* Measures everything below the window, against sim65 and Lua in the same run. Each time is the
 * best of several rounds, since a busy host only ever adds to it.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include <glib/gstdio.h>
#include <malloc.h>
#include <sys/resource.h>

#include "core/machine-list.h"
#include "core/screen.h"
#include "debug/runner.h"
#include "debug/timeline.h"
#include "render/screen-painter.h"

#define N_ROUNDS 9
#define LONG_RUN 1000000000
#define N_SEEKS 200

static double
now (void)
{
  return (double) g_get_monotonic_time () / G_USEC_PER_SEC;
}

static double
get_children_cpu (void)
{
  struct rusage usage;

  getrusage (RUSAGE_CHILDREN, &usage);
  return (double) (usage.ru_utime.tv_sec + usage.ru_stime.tv_sec) +
         (double) (usage.ru_utime.tv_usec + usage.ru_stime.tv_usec) / G_USEC_PER_SEC;
}

/* The CPU seconds that @command takes, or 0 if it does not exit with @status. */
static double
time_command (const char *command, int status)
{
  g_autofree char *script = g_strdup_printf ("%s >/dev/null 2>&1; test $? = %d", command, status);
  double before = get_children_cpu ();
  int result;

  g_spawn_sync (g_getenv ("WORKLOADS"), (char *[]){ "/bin/sh", "-c", script, NULL }, NULL,
                G_SPAWN_DEFAULT, NULL, NULL, NULL, NULL, &result, NULL);
  return result == 0 ? get_children_cpu () - before : 0;
}

static void
measure_machines (void)
{
  static const struct
  {
    const char *name;
    const char *command;
    int status;
    double millions;
    const char *target;
  } works[] = {
    { "sim65", "sim65 \"$SCRATCH\"", 0, 336.860180, "" },
    { "B32 flood.asm", "\"$B32\" run flood.asm --max-steps 300000000", 4, 300, " (target 5x)" },
    { "B32 count.asm", "\"$B32\" run count.asm", 0, 300.020002, " (target 5x)" },
    { "V4004 count.vasm", "\"$B32\" run count.vasm", 0, 300.006001, " (target 3x)" },
    { "Reg16 count.r16", "\"$B32\" run count.r16", 0, 300.000002, " (target 3x)" },
    { "Lua", "lua5.4 loop.lua", 0, 600, "" },
  };
  double rates[G_N_ELEMENTS (works)] = { 0 };

  time_command (
      "cl65 -t sim6502 -c -o \"$SCRATCH.o\" loop6502.s && cl65 -t sim6502 -o \"$SCRATCH\" \"$SCRATCH.o\"",
      0);
  for (gsize i = 0; i < N_ROUNDS * G_N_ELEMENTS (works); i++)
    {
      gsize work = i % G_N_ELEMENTS (works);
      double seconds = time_command (works[work].command, works[work].status);

      rates[work] = seconds > 0 ? MAX (rates[work], works[work].millions / seconds) : rates[work];
    }

  for (gsize i = 0; i < G_N_ELEMENTS (works); i++)
    if (rates[i] == 0)
      g_print ("%s: did not run; the peers are in Debian's cc65 and lua5.4\n", works[i].name);
    else
      g_print ("%s: %.0f million a second, %.1fx sim65%s\n", works[i].name, rates[i],
               rates[0] > 0 ? rates[i] / rates[0] : 0, works[i].target);
}

static double
time_assembly (const char *four_lines, guint n_labels)
{
  g_autoptr (GString) text = g_string_new (NULL);
  double best = G_MAXDOUBLE;

  for (guint i = 0; i < n_labels; i++)
    {
      g_autoptr (GString) block = g_string_new (four_lines);
      g_autofree char *label = g_strdup_printf ("Label%u", i);

      g_string_replace (block, "@", label, 0);
      g_string_append (text, block->str);
    }
  g_string_append (text, " END Label0\n");

  for (guint round = 0; round < N_ROUNDS; round++)
    {
      double began = now ();

      b32_program_unref (b32_assemble (b32_machine_find ("b32"), text->str, NULL));
      began = now () - began;
      best = MIN (best, began);
    }

  return best * 1000;
}

static void
measure_assembly (void)
{
  static const char good[] = "@: INCA\n CMPA #1 ; a comment\n JNE #@\n LDX #$A000\n";
  static const char bad[] = "@: INKA\n CMPA #300\n JNE #@x\n LDX A000\n";

  g_print ("Assembling 20,000 lines: %.1f ms (target 20 ms); 200,000: %.1f ms\n",
           time_assembly (good, 5000), time_assembly (good, 50000));
  g_print ("The same, every line an error: %.1f ms; 200,000: %.1f ms\n", time_assembly (bad, 5000),
           time_assembly (bad, 50000));
}

static void
keep_snapshot (B32Snapshot *snapshot, gpointer latest)
{
  g_clear_pointer ((B32Snapshot **) latest, b32_snapshot_unref);
  *(B32Snapshot **) latest = b32_snapshot_ref (snapshot);
}

/* The milliseconds until the runner shows the effect of its commands. */
static double
time_answer (B32Runner *runner, B32Snapshot *const *latest)
{
  double began = now ();

  while (!b32_runner_is_settled (runner) || (*latest)->is_searching)
    g_main_context_iteration (NULL, TRUE);
  return (now () - began) * 1000;
}

static void
measure_history (B32Program *flood)
{
  g_autoptr (B32Snapshot) latest = NULL;
  g_autoptr (B32Runner) runner = b32_runner_new (keep_snapshot, &latest);
  g_autoptr (GRand) rand = g_rand_new_with_seed (1);
  double worst[2] = { 0 };

  b32_runner_load (runner, flood, 0, G_MAXUINT64);
  b32_runner_run (runner);
  while (latest == NULL || latest->state->steps < LONG_RUN)
    g_main_context_iteration (NULL, TRUE);

  b32_runner_pause (runner);
  for (guint i = 0; i < 2 * N_SEEKS; i++)
    {
      double time;

      if (i % 2 == 0)
        b32_runner_seek (runner, (guint64) g_rand_int_range (rand, 1, LONG_RUN));
      else
        b32_runner_step_back (runner);
      time = time_answer (runner, &latest);
      worst[i % 2] = MAX (worst[i % 2], time);
    }
  g_print (
      "After 10^9 steps, the worst of %d seeks: %.1f ms, and steps back: %.1f ms (target 50 ms)\n",
      N_SEEKS, worst[0], worst[1]);
}

static void
measure_history_size (B32Program *flood)
{
  g_autoptr (B32Timeline) timeline =
      b32_timeline_new (flood, 0, G_MAXUINT64, &b32_default_history_limits);

  for (guint64 goal = LONG_RUN; goal <= 5 * (guint64) LONG_RUN; goal *= 5)
    {
      while (timeline->last_step < goal)
        {
          b32_timeline_record (timeline, NULL, FALSE, 65536);
          b32_timeline_add_checkpoint (timeline, timeline->current);
        }
      g_print ("History after %u x 10^9 steps: %.1f MiB (target 64 MiB)\n",
               (guint) (goal / LONG_RUN), (double) b32_timeline_get_size (timeline) / 1024 / 1024);
    }
}

static void
measure_painting (void)
{
  g_autoptr (B32ScreenPainter) painter = b32_screen_painter_new ();
  guint8 cells[B32_SCREEN_BYTES];
  double began = 0;

  /* The first 256 frames draw the glyphs. */
  for (guint frame = 0; frame < 512; frame++)
    {
      began = frame == 256 ? now () : began;
      for (gsize i = 0; i < sizeof cells; i++)
        cells[i] = (guint8) (i + frame);
      b32_screen_painter_paint (painter, cells, 1280, 800);
    }

  g_print ("Painting every cell at 1280x800: %.2f ms\n", (now () - began) * 1000 / 256);
}

int
main (void)
{
  g_autofree char *path = g_build_filename (g_getenv ("WORKLOADS"), "flood.asm", NULL);
  g_autofree char *text = NULL;
  g_autoptr (B32Program) flood = NULL;

  if (!g_file_get_contents (path, &text, NULL, NULL))
    g_error ("Run this with meson test --benchmark");
  flood = b32_assemble (b32_machine_find ("b32"), text, NULL);

  /* Large blocks would otherwise go back to the kernel after each round while small ones stay, and
   * only the long sources would pay for fresh pages. */
  mallopt (M_MMAP_MAX, 0);
  mallopt (M_TRIM_THRESHOLD, G_MAXINT);

  measure_machines ();
  measure_history (flood);
  measure_history_size (flood);
  measure_assembly ();
  measure_painting ();

  return 0;
}
