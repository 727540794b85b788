/** All that sets the site's page apart from the single file. */
export const HOSTED_MARK = '<meta name="hosted" content="yes" />';
