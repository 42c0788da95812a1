/** The Graph API as it was in 2010. */

function table(rows: Record<string, string>): Map<string, string[]> {
  return new Map(Object.entries(rows).map(([name, words]) => [name, words.match(/\w+/g) ?? []]));
}

const PERSONAL =
  `about_me activities birthday education_history events groups hometown interests likes
  location notes online_presence photo_video_tags photos relationships religion_politics status videos
  website work_history`.split(/\s+/);

export const permissions = [
  ...['publish_stream', 'create_event', 'rsvp_event', 'offline_access', 'email'],
  ...['read_insights', 'read_stream', 'read_friendlists', 'read_requests'],
  ...PERSONAL.flatMap((what) => [`user_${what}`, `friends_${what}`]),
];

/** By type of object. */
export const connections = table({
  album: 'photos comments',
  event: 'feed noreply maybe invited attending declined picture',
  group: 'feed members picture',
  link: 'comments',
  note: 'comments',
  page: 'feed picture tagged links photos groups albums statuses videos notes posts events',
  photo: 'comments',
  post: 'comments',
  status: 'comments',
  user: `home feed tagged posts picture friends activities interests music books movies television
    likes photos albums videos groups statuses links notes events inbox outbox updates accounts`,
  video: 'comments',
});

export const fields = table({
  album: 'id from name description location link count created_time updated_time',
  event: 'id owner name description start_time end_time location venue privacy updated_time',
  group: 'id owner name description link venue privacy updated_time',
  link: 'id from link name caption description icon picture message created_time',
  note: 'id from subject message created_time updated_time icon',
  page: 'id name picture category',
  photo: 'id from tags name picture source height width link created_time updated_time',
  post: `id from to message picture link name caption description source icon attribution actions likes
    created_time updated_time`,
  status: 'id from message updated_time',
  user: `id first_name last_name name link about birthday work education email website hometown location
    gender interested_in meeting_for relationship_status religion political verified significant_other
    timezone`,
  video: 'id from message description length created_time updated_time',
});

/** By connection: what can be sent in a post to it. */
export const writes = table({
  feed: 'message picture link name caption description',
  comments: 'message',
  likes: '',
  notes: 'message subject',
  links: 'link message',
  events: 'name start_time end_time',
  attending: '',
  maybe: '',
  declined: '',
  albums: 'name message',
  photos: 'message',
});

/** A post to one of these goes to the user's own profile unless it names another. */
export const ofProfile = ['feed', 'notes', 'links', 'events', 'albums'];

export const searchTypes = ['post', 'user', 'page', 'event', 'group', 'home'];
export const pictureTypes = ['square', 'small', 'large'];
