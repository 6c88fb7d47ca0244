CREATE TABLE `games` (
	`season` integer NOT NULL,
	`id` integer NOT NULL,
	`phase` text NOT NULL,
	`week` integer NOT NULL,
	`kickoff` text NOT NULL,
	`time_tbd` integer NOT NULL,
	`completed` integer,
	`neutral` integer NOT NULL,
	`home_id` integer NOT NULL,
	`away_id` integer NOT NULL,
	`home_points` integer,
	`away_points` integer,
	`venue` text,
	`notes` text,
	PRIMARY KEY(`season`, `id`),
	FOREIGN KEY (`season`,`home_id`) REFERENCES `team_seasons`(`season`,`team_id`) ON UPDATE no action ON DELETE no action,
	FOREIGN KEY (`season`,`away_id`) REFERENCES `team_seasons`(`season`,`team_id`) ON UPDATE no action ON DELETE no action,
	CONSTRAINT "games_phase" CHECK("games"."phase" in ('regular', 'postseason')),
	CONSTRAINT "games_week" CHECK("games"."week" >= 1),
	CONSTRAINT "games_two_teams" CHECK("games"."home_id" <> "games"."away_id"),
	CONSTRAINT "games_points" CHECK("games"."home_points" >= 0 and "games"."away_points" >= 0)
);
--> statement-breakpoint
CREATE INDEX `games_home` ON `games` (`season`,`home_id`);--> statement-breakpoint
CREATE INDEX `games_away` ON `games` (`season`,`away_id`);--> statement-breakpoint
CREATE TABLE `seasons` (
	`year` integer PRIMARY KEY NOT NULL,
	`revision` integer DEFAULT 1 NOT NULL,
	CONSTRAINT "seasons_year" CHECK("seasons"."year" >= 2001)
);
--> statement-breakpoint
CREATE TABLE `team_seasons` (
	`season` integer NOT NULL,
	`team_id` integer NOT NULL,
	`conference` text,
	`division` text,
	PRIMARY KEY(`season`, `team_id`),
	FOREIGN KEY (`season`) REFERENCES `seasons`(`year`) ON UPDATE no action ON DELETE no action,
	FOREIGN KEY (`team_id`) REFERENCES `teams`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE TABLE `teams` (
	`id` integer PRIMARY KEY NOT NULL,
	`name` text NOT NULL,
	`slug` text NOT NULL
);
--> statement-breakpoint
CREATE UNIQUE INDEX `teams_slug_unique` ON `teams` (`slug`);