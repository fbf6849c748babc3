/* The parsed command line.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "core/machine.h"

typedef enum
{
  B32_EXIT_DONE,
  B32_EXIT_BAD_FILE,
  B32_EXIT_BAD_USAGE,
  B32_EXIT_FAULT,
  B32_EXIT_LIMIT,
} B32Exit;

typedef enum
{
  B32_SUBCOMMAND_NONE, /* Only the help or the version was wanted. */
  B32_SUBCOMMAND_ASM,
  B32_SUBCOMMAND_RUN,
  B32_SUBCOMMAND_DIS,
} B32Subcommand;

typedef struct
{
  B32Subcommand command;
  char *file;
  const B32Machine *machine; /* NULL to detect it from the file. */
  B32Options options;

  char *output;
  gboolean listing;
  gboolean check;

  guint64 max_steps; /* G_MAXUINT64 for no limit; max_cycles likewise. */
  guint64 max_cycles;
  double hz; /* 0 for no delay. */
  guint64 seed;
  gboolean json;
  gboolean trace;
  char *screenshot;
} B32Arguments;

/* Prints the help or the version if they are asked for. */
gboolean b32_arguments_parse (B32Arguments *self, char **argv, GError **error);
/* Refuses the options that @machine has no use for. */
gboolean b32_arguments_check (const B32Arguments *self, const B32Machine *machine, GError **error);
void b32_arguments_clear (B32Arguments *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (B32Arguments, b32_arguments_clear)
