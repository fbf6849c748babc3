/* Sets up the locale and the translations, for both programs.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

/* B32_LOCALEDIR overrides where the catalogues are looked for. */
void b32_i18n_init (void);
