/* The fixture for tests of B32: a program, its state and its I/O.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "machines/b32/b32.h"
#include "machines/b32/state.h"

typedef struct
{
  B32Program *program;
  B32State *state;
  B32Io io;
} Rig;

B32Program *rig_assemble (const char *source, gboolean classic);

/* @source must assemble without errors. The keyboard starts empty, and never waits. */
Rig *rig_new (const char *source, gboolean classic);
void rig_free (Rig *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Rig, rig_free)

B32Stop rig_run (Rig *self, guint64 budget);
guint rig_get (const Rig *self, guint index);
guint rig_peek (const Rig *self, guint address);

/* @keys is all that has been typed since the start, and is borrowed. */
void rig_set_keys (Rig *self, const char *keys);

/* A file of the source tree. */
char *rig_read_file (const char *folder, const char *name);

/* Every way to write each instruction, with "?" for its value if it has one. */
GPtrArray *rig_list_forms (void);
char *rig_fill_form (const char *form, const char *value);

/* A seeded jumble of instructions, data and jumps, which assembles without errors. */
char *rig_random_source (GRand *rand, gboolean classic);
