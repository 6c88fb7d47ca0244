CREATE TABLE `checks` (
	`season` integer NOT NULL,
	`part` text NOT NULL,
	`source` text NOT NULL,
	`checked_at` text NOT NULL,
	`changed_at` text,
	`etag` text,
	`last_modified` text,
	PRIMARY KEY(`season`, `part`)
);
--> statement-breakpoint
CREATE TABLE `corrections` (
	`season` integer NOT NULL,
	`game_id` integer NOT NULL,
	`home_id` integer NOT NULL,
	`home_points` integer,
	`away_points` integer,
	`neutral` integer,
	`title_game` integer,
	`called_off` integer,
	`added` integer NOT NULL,
	PRIMARY KEY(`season`, `game_id`),
	CONSTRAINT "corrections_score" CHECK(("corrections"."home_points" is null) = ("corrections"."away_points" is null)),
	CONSTRAINT "corrections_points" CHECK("corrections"."home_points" >= 0 and "corrections"."away_points" >= 0)
);
--> statement-breakpoint
CREATE TABLE `events` (
	`kind` text PRIMARY KEY NOT NULL,
	`at` text NOT NULL,
	`source` text,
	`message` text
);
--> statement-breakpoint
CREATE TABLE `lines` (
	`season` integer NOT NULL,
	`game_id` integer NOT NULL,
	`provider` text NOT NULL,
	`spread` real,
	`home_moneyline` real,
	`away_moneyline` real,
	PRIMARY KEY(`season`, `game_id`, `provider`)
);
--> statement-breakpoint
CREATE TABLE `picks` (
	`season` integer NOT NULL,
	`player` text NOT NULL,
	`game_id` integer NOT NULL,
	`team_id` integer NOT NULL,
	`confidence` real,
	PRIMARY KEY(`season`, `player`, `game_id`),
	CONSTRAINT "picks_confidence" CHECK("picks"."confidence" between 0 and 1)
);
--> statement-breakpoint
CREATE TABLE `poll_ranks` (
	`season` integer NOT NULL,
	`kind` text NOT NULL,
	`phase` text NOT NULL,
	`week` integer NOT NULL,
	`team_id` integer NOT NULL,
	`rank` integer NOT NULL,
	PRIMARY KEY(`season`, `kind`, `phase`, `week`, `team_id`),
	CONSTRAINT "poll_ranks_rank" CHECK("poll_ranks"."rank" >= 1)
);
--> statement-breakpoint
CREATE TABLE `team_details` (
	`team_id` integer PRIMARY KEY NOT NULL,
	`abbreviation` text,
	`nickname` text,
	`primary_color` text,
	`secondary_color` text,
	CONSTRAINT "team_details_colors" CHECK("team_details"."primary_color" glob '#[0-9a-f][0-9a-f][0-9a-f][0-9a-f][0-9a-f][0-9a-f]' and "team_details"."secondary_color" glob '#[0-9a-f][0-9a-f][0-9a-f][0-9a-f][0-9a-f][0-9a-f]')
);
